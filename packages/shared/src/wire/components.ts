export const AGENT_PACKAGE = 'dev.framecap.agent';
export const LINK_SERVICE = `${AGENT_PACKAGE}/.link.LinkService`;
export const CONSENT_ACTIVITY = `${AGENT_PACKAGE}/.consent.ConsentActivity`;
export const AGENT_SOCKET = 'localabstract:framecap_agent';
export const AGENT_MIN_SDK = 26;

import { AGENT_PACKAGE } from '../../state.ts';
import { type Command, Failure, javaException, lines, notSimulated } from '../command.ts';

const MODES = ['allow', 'ignore', 'deny', 'default'];

export const appops: Command = async (args, { phone, out }) => {
  const [action, name, operation, mode = ''] = args;
  const { agentPackage, appOps, projectMedia, sdk } = phone.state;
  if (operation !== 'PROJECT_MEDIA' || (action !== 'get' && action !== 'set')) throw notSimulated('appops', args);
  if (name !== AGENT_PACKAGE || !agentPackage) throw new Failure(`Error: No UID for ${name} in user 0`, 255);
  const untouched = ['No operations.', ...(sdk >= 29 ? ['Default mode: ignore'] : [])];
  if (action === 'get')
    return out(projectMedia === 'ignore' ? lines(...untouched) : lines(`PROJECT_MEDIA: ${projectMedia}`));
  if (!MODES.includes(mode)) throw new Failure(`Error: Mode ${mode} is not valid`, 255);
  if (appOps === 'throwing')
    throw javaException(
      'set',
      'java.lang.SecurityException: uid 2000 does not have android.permission.MANAGE_APP_OPS_MODES.',
    );
  if (appOps === 'honoured') await phone.change({ projectMedia: mode });
};

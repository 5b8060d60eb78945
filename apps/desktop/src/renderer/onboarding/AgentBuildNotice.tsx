import { useQuery } from '@tanstack/react-query';
import { Hammer } from 'lucide-react';
import type { ReactNode } from 'react';
import { orpc } from '../engine/api.ts';
import { Notice } from '../ui/Notice.tsx';

/** Follows the build that `npm start` runs in the background. Once the agent is there, it shows nothing. */
export function AgentBuildNotice({ className }: { className?: string }): ReactNode {
  const agent = useQuery(orpc.system.info.queryOptions()).data?.agent;
  if (!agent || agent.state === 'ready') return null;
  return agent.state === 'building' ? (
    <Notice className={className} tone="accent" icon={Hammer} title="Building the agent that runs on the phone">
      {agent.message}… The first build takes a few minutes, and you need not wait for it.
    </Notice>
  ) : (
    <Notice className={className} tone="warning" title="Without the agent, phones are captured at a lower rate">
      {agent.message}
    </Notice>
  );
}

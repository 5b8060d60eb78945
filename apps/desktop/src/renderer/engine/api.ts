import { createApiClient } from '@framecap/shared/api/client';
import { createTanstackQueryUtils } from '@orpc/tanstack-query';
import { QueryClient } from '@tanstack/react-query';
import { toastError } from '../ui/toast.tsx';

export const api = createApiClient(window.location.origin);
export const orpc = createTanstackQueryUtils(api);

export const queryClient = new QueryClient({
  defaultOptions: {
    // The engine is on this computer, so being offline changes nothing; and its events say what has gone stale.
    queries: { networkMode: 'always', retry: false, refetchOnWindowFocus: false },
    mutations: { networkMode: 'always', onError: toastError },
  },
});

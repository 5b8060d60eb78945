import type { Capture } from '@framecap/shared/model/capture';
import type { Device } from '@framecap/shared/model/device';
import type { Session } from '@framecap/shared/model/session';
import type { Settings } from '@framecap/shared/model/settings';
import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { orpc } from './api.ts';

const KEPT_FRESH_BY_EVENTS = { staleTime: Number.POSITIVE_INFINITY };

export const useDevices = (): UseQueryResult<Device[]> =>
  useQuery(orpc.devices.list.queryOptions(KEPT_FRESH_BY_EVENTS));

export const useCaptures = (): UseQueryResult<Capture[]> =>
  useQuery(orpc.captures.list.queryOptions(KEPT_FRESH_BY_EVENTS));

export const useSessions = (): UseQueryResult<Session[]> =>
  useQuery(orpc.sessions.list.queryOptions(KEPT_FRESH_BY_EVENTS));

export const useSettings = (): UseQueryResult<Settings> =>
  useQuery(orpc.system.settings.queryOptions(KEPT_FRESH_BY_EVENTS));

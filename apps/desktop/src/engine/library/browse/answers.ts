import type { framesContract, libraryContract, sessionsContract } from '@framecap/shared/api/library';
import type * as z from 'zod';

type Route = { '~orpc': { inputSchema?: unknown; outputSchema?: unknown } };
type Input<Of extends Route> = z.output<NonNullable<Of['~orpc']['inputSchema']>>;
type Output<Of extends Route> = z.output<NonNullable<Of['~orpc']['outputSchema']>>;

export type FramePage = Output<typeof framesContract.list>;
export type Place = Input<typeof framesContract.locate>['at'];
export type Found = Output<typeof framesContract.locate>['found'];
export type Timeline = Output<typeof sessionsContract.timeline>;
export type SearchHit = Output<typeof libraryContract.search>[number];

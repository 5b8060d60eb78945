import { contract } from '@framecap/shared/api/contract';
import { EVENTS_URL, PREVIEWS_URL, THUMBNAIL_WIDTHS } from '@framecap/shared/api/urls';
import { ERROR_CODES } from '@framecap/shared/errors';
import { type OpenAPI, OpenAPIGenerator } from '@orpc/openapi';
import { ZodToJsonSchemaConverter } from '@orpc/zod/zod4';
import { VERSION } from '../runtime/resources.ts';

const FRAME = '/sessions/{sessionId}/frames/{frameNumber}';

/** The routes that answer with bytes, which the contract cannot declare: path, media type, summary and query. */
const BYTE_ROUTES: [string, string, string, ...string[]][] = [
  [EVENTS_URL.slice('/api'.length), 'application/x-ndjson', 'Follow events, one JSON object a line'],
  [PREVIEWS_URL.slice('/api'.length), 'application/octet-stream', "Follow previews, in the agent protocol's framing"],
  [`${FRAME}/image`, 'image/*', "A frame's original bytes"],
  [`${FRAME}/thumbnail`, 'image/*', `A thumbnail ${THUMBNAIL_WIDTHS.join(', ')} pixels wide`, 'width'],
  [`${FRAME}/diff/{otherSessionId}/{otherFrameNumber}`, 'image/png', 'The pixels in which two frames differ'],
  [
    '/sessions/{sessionId}/download',
    'application/zip',
    'A ZIP export. `filter` is a frame filter and `conversion` is `{convert, quality, scale}`, both as JSON',
    'filter',
    'conversion',
  ],
];

const ERROR_RESPONSE: OpenAPI.ResponseObject = {
  description: 'A failure. The message names the cause and the remedy',
  content: {
    'application/json': {
      schema: {
        type: 'object',
        required: ['code', 'message'],
        properties: { code: { enum: ERROR_CODES }, message: { type: 'string' }, data: { type: 'object' } },
      },
    },
  },
};

export async function openApiDocument(): Promise<OpenAPI.Document> {
  const document = await new OpenAPIGenerator({ schemaConverters: [new ZodToJsonSchemaConverter()] }).generate(
    contract,
    {
      info: { title: 'Framecap', version: VERSION },
      servers: [{ url: '/api' }],
      security: [{ token: [] }],
      components: {
        securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
        responses: { error: ERROR_RESPONSE },
      },
    },
  );
  const paths = { ...document.paths, ...Object.fromEntries(BYTE_ROUTES.map(describeByteRoute)) };
  for (const item of Object.values(paths)) {
    for (const operation of Object.values(item ?? {}) as OpenAPI.OperationObject[]) {
      operation.responses = { ...operation.responses, default: { $ref: '#/components/responses/error' } };
    }
  }
  return { ...document, paths };
}

function describeByteRoute([path, type, summary, ...query]: (typeof BYTE_ROUTES)[number]): [
  string,
  OpenAPI.PathItemObject,
] {
  const schema = { type: 'string' } as const;
  const inPath = (path.match(/(?<=\{)\w+/g) ?? []).map((name) => ({ name, in: 'path', required: true, schema }));
  const parameters = [...inPath, ...query.map((name) => ({ name, in: 'query', schema }))];
  return [path, { get: { summary, parameters, responses: { 200: { description: 'OK', content: { [type]: {} } } } } }];
}

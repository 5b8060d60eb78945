import * as z from 'zod';

// Zod probes for `eval` when its first schema is made, which the content security policy reports as a violation.
z.config({ jitless: true });

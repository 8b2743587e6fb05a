import { expect, test } from './editor';

const BAPLIE = `UNH+1+BAPLIE:D:95B:UN:SMDG22'BGM++1+9'NAD+MS+AGENT'TDT+20+7N++++++TEST1:103:ZZZ:LITTLE AUK:MT'
LOC+5+BEANR'LOC+147+0020102'MEA+WT++KGM:9000'LOC+9+BEANR+K913'LOC+11+NLRTM'EQD+CN+X1+42G1'UNT+11+1'`;

test("writes a BAPLIE's flag and terminals again, and names what of it is lost", async ({ editor }) => {
  await editor.open({ name: 'plan.edi', mimeType: 'text/plain', buffer: Buffer.from(BAPLIE) });
  await editor.sees('Opened plan.edi');
  expect(await editor.exportEdi('BAPLIE 2.2')).toMatch(/LITTLE AUK:MT'[^]*\+K913'/);
  await editor.sees('parties (NAD) × 1, as in NAD+MS+AGENT');
});

// Compiles the solver's AssemblyScript kernels into a module that any bundler can carry.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const folder = fileURLToPath(new URL('../core/fullwave/', import.meta.url));
const flags =
  '-O3 --noAssert --runtime stub --enable simd,threads --importMemory --noExportMemory --sharedMemory';
const pages = '--initialMemory 1 --maximumMemory 65536';

let binary: Uint8Array | undefined;
const { error, stderr } = await asc.main(
  [
    'assembly/kernels.ts',
    '--baseDir',
    folder,
    '--outFile',
    'kernels.wasm',
    ...`${flags} ${pages}`.split(' '),
  ],
  {
    writeFile(_name, contents) {
      if (typeof contents !== 'string') binary = contents;
    },
  },
);
if (error || !binary) throw new Error(`The kernels did not compile.\n${stderr.toString()}`);

writeFileSync(
  `${folder}kernels.generated.ts`,
  `// Written by build/kernels.ts.\nexport const KERNELS_BASE64: string = '${Buffer.from(binary).toString('base64')}';\n`,
);

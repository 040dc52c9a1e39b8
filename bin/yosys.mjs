// The thread on which the bundled Yosys runs, so that a limit can end it.

import { runYosys } from '@yowasp/yosys';
import { parentPort } from 'node:worker_threads';
import { runBundled } from '../dist/read/yosys/bundled.js';

parentPort.on('message', async (job) => parentPort.postMessage(await runBundled(runYosys, job)));

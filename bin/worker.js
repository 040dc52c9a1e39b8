// A thread on which engines race, or on which a whole command gets a larger stack.

const { workerData } = require('node:worker_threads');
const { load, main } = require('./load.js');

if (workerData.job) load('race').runJob(workerData.job, (message) => workerData.port.postMessage(message));
else main(workerData.argumentList, workerData);

// A thread of "xslt serve", which runs one stylesheet at a time.
import { parentPort, workerData } from 'node:worker_threads';
import { newRenderer } from '#engine';
import { useEncodings } from '../node/encodings.js';
import { readFromFolder } from '../serve/folder-files.js';
import type { Options } from '../server/engine.js';
import type { Task } from '../server/site.js';

const { root, options } = workerData as { root?: string; options: Options };
useEncodings();
const renderer = newRenderer();

function render({ url, files }: Pick<Task, 'url' | 'files'>) {
  const given = new Map(files);
  const find = (address: string, mostBytes: number) =>
    given.get(address) ??
    (root && !address.startsWith('data:') ? readFromFolder(root, address, mostBytes) : undefined);
  return renderer.render(url, find, options);
}

// A first transform assembles the processor, which the first visitor should not have to wait for.
const url = 'http://localhost/';
const body = Buffer.from(`<?xml-stylesheet type="text/xsl" href="#s"?>
<html id="s" xsl:version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
<xsl:for-each select="//*[@id]"><p id="{name()}"><xsl:value-of select="."/></p></xsl:for-each></html>`);
parentPort?.postMessage(render({ url, files: [[url, { url, status: 200, body }]] }));
parentPort?.on('message', (task) => parentPort?.postMessage(render(task)));

import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { causeOf, UsageError } from '../../files/file-error.js';
import { contentTypeOf } from '../routes.js';
import { reloadScript } from './reload-script.js';

const LOOPBACK = '127.0.0.1';
const USUAL_PORT = 4747;
const STATE_ADDRESS = '/.beamfig-state';

const NO_PAGE =
  '<!doctype html><title>No such page</title><p>The gallery has no such page, or is not built yet.</p></body>';

/** Shows a site to its author, on this computer alone, and reloads the open pages after each build. */
export class PreviewServer {
  private readonly server = createServer((request, response) => void this.answer(request, response));
  /** Pages that wait to hear of a change. */
  private readonly waiting = new Set<ServerResponse>();
  private build: string = randomUUID();
  private isCurrent = true;

  /** `base` has a slash at each end. */
  constructor(
    private readonly folder: string,
    private readonly base: string,
  ) {}

  /** Returns the address of the site. Without a port it takes the usual one, or any if that is in use. */
  async listen(port?: number): Promise<string> {
    const listenOn = (number: number): Promise<unknown> => once(this.server.listen(number, LOOPBACK), 'listening');
    try {
      await (port === undefined ? listenOn(USUAL_PORT).catch(() => listenOn(0)) : listenOn(port));
    } catch (error) {
      const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
      throw new UsageError(`cannot serve on port ${port ?? USUAL_PORT}: ${isTaken ? 'it is in use' : causeOf(error)}`);
    }
    return `http://${LOOPBACK}:${(this.server.address() as AddressInfo).port}${this.base}`;
  }

  /** Tells the open pages that a build has ended. */
  announce(isPublished: boolean): void {
    if (isPublished) this.build = randomUUID();
    this.isCurrent = isPublished;
    for (const response of this.waiting) response.end(this.state);
    this.waiting.clear();
  }

  private get state(): string {
    return `${this.build} ${this.isCurrent ? 'ok' : 'stale'}`;
  }

  private async answer({ url = '/', headers }: IncomingMessage, response: ServerResponse): Promise<void> {
    const [, path = '', query] = /^([^?]*)\??(.*)/s.exec(url) ?? [];
    response.setHeader('cache-control', 'no-store');
    // Another site could point a name of its own at this computer, and read the pages through it.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(headers.host ?? '')) response.writeHead(403).end();
    else if (path === STATE_ADDRESS) this.tellState(new URLSearchParams(query).get('state'), response);
    else if (path !== this.base && ['/', this.base.slice(0, -1)].includes(path))
      response.writeHead(302, { location: this.base }).end();
    else await this.sendFile(path.endsWith('/') ? `${path}index.html` : path, response);
  }

  private tellState(known: string | null, response: ServerResponse): void {
    if (known !== this.state) response.end(this.state);
    else this.waiting.add(response.on('close', () => this.waiting.delete(response)));
  }

  private async sendFile(path: string, response: ServerResponse): Promise<void> {
    const script = reloadScript(STATE_ADDRESS, this.build);
    const content = await this.read(path).catch(() => undefined);
    const type = content ? extname(path) : '.html';
    response.writeHead(content ? 200 : 404, { 'content-type': contentTypeOf(type) });
    response.end(type === '.html' ? `${content ?? NO_PAGE}`.replace('</body>', `${script}</body>`) : content);
  }

  /** Nothing outside the folder, and nothing hidden. */
  private async read(path: string): Promise<Buffer | undefined> {
    if (!path.startsWith(this.base)) return undefined;
    const names = decodeURIComponent(path.slice(this.base.length)).split(/[/\\]/);
    return names.some((name) => name.startsWith('.')) ? undefined : readFile(join(this.folder, ...names));
  }
}

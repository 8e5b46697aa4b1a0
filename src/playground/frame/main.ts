// The runner's entry. The page posts this bundle to the frame as text.
import { ConsoleBridge } from './bridges/console.ts';
import { limitDialogs } from './bridges/dialogs.ts';
import { keepFocusOnPage } from './bridges/focus.ts';
import { forwardSearchKey, keepNavigationInFrame } from './bridges/navigation.ts';
import { StorageBridge } from './bridges/storage.ts';
import { setTimeLimit } from './guards.ts';
import { Vendor } from './modules/vendor.ts';
import type { VendorManifest } from '../protocol/vendor-manifest.ts';
import { PageRequests } from './page-requests.ts';
import { PartsBridge } from './parts.ts';
import { Previewer } from './previewer.ts';
import { toProblem } from './problems.ts';
import { inspectorCommandEvent } from '../protocol/inspector-command.ts';
import type { PageMessage, Post, Program } from '../protocol/messages.ts';
import { messagePortName } from '../protocol/ports.ts';
import { runChecks } from './run-checks.ts';
import { Stage } from './stage.ts';
import { collectExplorations } from './tests/explorations.ts';
import { runTestFile } from './tests/run-test-file.ts';

declare const VENDOR_MANIFEST: VendorManifest;

const page = window.parent;
const post: Post = (message) => page.postMessage(message, '*');

// Deep enough to reach the reader's code from inside React or RxJS.
Error.stackTraceLimit = 50;

const port = Reflect.get(window, messagePortName) as MessagePort;
port.onmessage = ({ data }: MessageEvent<PageMessage>) => receive(data);

// The runner's listeners come before the stage, which removes later ones at the end of each run.
keepNavigationInFrame();
limitDialogs();
forwardSearchKey(post);
const focus = keepFocusOnPage();
const storage = new StorageBridge(post);
const console = new ConsoleBridge(post);
const requests = new PageRequests(post);
const stage = new Stage(new Vendor(VENDOR_MANIFEST, requests), requests.emit, console, post);
const parts = new PartsBridge(post);
const previewer = new Previewer(stage, console, post, parts.wrap);

let queue = Promise.resolve();
let latestRun = 0;
let files: Program['files'] = {};

async function test({ program, path, withScreens }: PageMessage & { type: 'test' }): Promise<void> {
  const explored = withScreens ? collectExplorations() : undefined;
  const results = await runTestFile(stage, storage, program, path);
  if (explored) {
    const css = await stage.stylesOf(program, [program.entry, path]);
    post({ type: 'explored', gallery: { ...explored, css } });
  }
  console.flush();
  post({ type: 'tested', results });
}

function receive(message: PageMessage): void {
  switch (message.type) {
    case 'run':
      files = { ...(message.addsToLast && files), ...message.program.files };
      message.program = { ...message.program, files };
      latestRun = message.id;
      requests.cancelEmits();
      queue = queue.then(async () => {
        if (message.id !== latestRun) return;
        const problem = await previewer.show(message.program).catch(toProblem);
        post({ type: 'finished', id: message.id, problem });
      });
      break;
    case 'check':
      queue = queue.then(async () => {
        focus.allowed = true;
        const report = await runChecks(stage, storage, message.program, message.checks);
        focus.allowed = false;
        post({ type: 'checked', id: message.id, ...report });
      });
      break;
    case 'test':
      return void test(message);
    case 'time-limit':
      return setTimeLimit(message.ms);
    case 'answer':
      return requests.receive(message.id, message.result);
    case 'storage':
      return storage.receive(message.changes);
    case 'inspector':
      window.dispatchEvent(new CustomEvent(inspectorCommandEvent, { detail: message.command }));
      break;
    case 'parts':
      return parts.show(message.isShown, message.chosen);
    case 'theme':
      return stage.document.setTheme(message.theme);
  }
}

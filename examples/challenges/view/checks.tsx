import { observeBlocs, type AnyBloc } from '@de-comp/runtime';
import { RepositoryProvider } from '@de-comp/runtime/react';
import {
  drawWith,
  eventually,
  must,
  page,
  send,
  type Check,
  type Page,
} from '../../checks';
import { AlertsBloc } from '../../lessons/view-outlook/src/alerts/alerts-bloc';
import { OutlookView } from '../../lessons/view-outlook/src/outlook-view';
import { outlookContract } from '../../lessons/view-outlook/src/outlook/outlook-widget';
import { UmbrellaBloc } from '../../lessons/view-outlook/src/umbrella/umbrella-bloc';
import { sampleApi, weatherApiKey } from '../../lessons/view-outlook/src/weather-api';

const alerts = 'Storm alerts, for all cities';
const umbrella = 'Umbrella packed';

async function isTicked(card: Page, name: string): Promise<boolean> {
  return (await card.find('checkbox', name)).checked;
}

const cards = (): Promise<[Page, Page]> =>
  Promise.all([page.region('Lisbon'), page.region('Oslo')]);

export default [
  {
    name: 'The outlook’s contract includes the umbrella',
    run() {
      must(
        Object.values(outlookContract.blocs).includes(UmbrellaBloc),
        'outlookContract does not ask for an UmbrellaBloc, so an app could forget it.',
      );
    },
  },
  {
    name: 'Each city has its own umbrella, until its card is closed',
    async run({ start }) {
      await start();
      const [lisbon, oslo] = await cards();
      await lisbon.press(umbrella, 'checkbox');
      must(await isTicked(lisbon, umbrella), 'Lisbon’s umbrella cannot be ticked.');
      must(
        !(await isTicked(oslo, umbrella)),
        'Packing for Lisbon also packed for Oslo.',
      );
      await lisbon.press('Close');
      await lisbon.press('Open');
      must(
        !(await isTicked(lisbon, umbrella)),
        'Lisbon’s bloc was kept after its card closed.',
      );
    },
  },
  {
    name: 'A card closes its own blocs, and not the app’s',
    async run({ start }) {
      const packed: AnyBloc[] = [];
      observeBlocs({ onChange: (bloc) => packed.push(bloc) });
      await start();
      const [lisbon, oslo] = await cards();
      await lisbon.press(umbrella, 'checkbox');
      await lisbon.press('Close');
      await eventually(
        () => packed.findLast((bloc) => bloc instanceof UmbrellaBloc)?.isClosed,
        'Lisbon’s card is closed, but its UmbrellaBloc is still open. A View closes only what it builds with a function.',
      );
      await oslo.press(alerts, 'checkbox');
      await oslo.ticked(
        'checkbox',
        alerts,
        'After Lisbon’s card was closed, the alerts no longer work. A View closes what a function gives it, so pass the instance.',
      );
    },
  },
  {
    name: 'The cities share their storm alerts',
    async run({ start }) {
      await start();
      const [lisbon, oslo] = await cards();
      await lisbon.press(alerts, 'checkbox');
      await oslo.ticked(
        'checkbox',
        alerts,
        'Alerts were switched on in Lisbon, and stayed off in Oslo.',
      );
    },
  },
  {
    name: 'The shared AlertsBloc is the one that the app provides',
    async run() {
      const appAlerts = new AlertsBloc();
      await drawWith(
        [appAlerts],
        <RepositoryProvider of={weatherApiKey} value={sampleApi}>
          <OutlookView city="Oslo" />
        </RepositoryProvider>,
      );
      await send(appAlerts, { type: 'toggled' });
      await page.ticked(
        'checkbox',
        alerts,
        'The app’s AlertsBloc was switched on, but the View shows another one. Find it with useBloc.',
      );
    },
  },
] satisfies Check[];

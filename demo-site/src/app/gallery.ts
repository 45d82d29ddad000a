import { showBooking } from '../examples/booking.js';
import { showCatalogue } from '../examples/catalogue.js';
import { showChart } from '../examples/chart.js';
import { showTotal } from '../examples/functions.js';
import { showGroups } from '../examples/grouping.js';
import { find } from './shared/dom.js';

showBooking(find('#booking'));
await Promise.all([
  showCatalogue(find('#catalogue')),
  showChart(find('#chart')),
  showGroups(find('#grouping')),
  showTotal(find('#functions select'), find('#functions output')),
]);

export function showBooking(target: HTMLElement): void {
  Frameless.variable('booking', {
    name: '',
    seats: [
      { area: 'Stalls', price: 40, count: 2 },
      { area: 'Circle', price: 28, count: 0 },
      { area: 'Gallery', price: 12, count: 1 },
    ],
  });
  Frameless.autodiscover(target);
}

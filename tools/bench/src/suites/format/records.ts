export interface Order {
  id: number;
  count: number;
  checksum: number;
  name: string;
  city: string;
  price: number;
  ratio: number;
}

const NAMES = ['Ada', 'Bjarne', 'Dennis', 'Grace', 'Ken', 'Margaret', 'Niklaus', 'Walter'];
const CITIES = ['Accra', 'Lima', 'Montreal', 'Osaka', 'Oslo', 'Perth', 'Valparaiso'];

/** The same orders on every run. No float is an exact tie, which the peers would round the other way. */
export function generateOrders(count: number): Order[] {
  let state = 1;
  const below = (limit: number): number => {
    state = (state * 48_271) % 0x7fff_ffff;
    return state % limit;
  };
  return Array.from({ length: count }, () => ({
    id: below(1_000_000),
    count: below(1000),
    checksum: below(2 ** 30),
    name: NAMES[below(NAMES.length)],
    city: CITIES[below(CITIES.length)],
    price: below(100_000) / 100,
    ratio: below(1_000_000) / 9973,
  }));
}

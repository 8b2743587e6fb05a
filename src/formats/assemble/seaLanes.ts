import { degrees, memoize, minBy, minOf, radians, range, unique } from '../../model/math';

// Distances by sea, good to a tenth or so: enough to tell that Tangier lies on the way from Suez to Le Havre.

export interface Place {
  latitude: number;
  longitude: number;
}

/** Each lane is a chain of waypoints, as latitude and longitude. Lanes join where they have a waypoint in common. */
const LANES: Record<string, string> = {
  'North Sea to Gibraltar': '54,8 53.6,4.8 52,3 51,1.5 50.1,-0.5 48.6,-5.5 43.2,-9.7 38.6,-9.7 36.8,-9.1 36,-5.6',
  'Skaw and Baltic': '54,8 57,8 57.8,10.8 56,12.6 55,13.5 55.2,18.5 58,20.5 59.7,24.5 60,29',
  'Kiel Canal': '54,8 54.5,10.5 55,13.5',
  'Gulf of Bothnia': '58,20.5 60.3,19.3 64.5,23',
  Norway: '53.6,4.8 57,8 58.5,5 62,4.5 68,12 71.3,26 69.5,34',
  'Britain and Iceland': '52,3 54.5,0 56.3,-2 59,-2.5 63.5,-22',
  'Irish Sea': '48.6,-5.5 51.5,-6.3 53.5,-4.5 55.3,-5.3',
  Biscay: '48.6,-5.5 46.5,-2.5 43.8,-3 43.2,-9.7',
  'Gibraltar to Suez': '36,-5.6 36.5,-2 37.3,3 37.5,10.5 36.2,14.8 34.5,24 31.6,30 31.4,32.3 29.8,32.6 27.5,34',
  'Western Mediterranean': '36.5,-2 39.2,0.3 41.2,2.5 43,5 44,9 41.5,11.5 40.4,14 38.2,15.6 36.2,14.8',
  Sardinia: '39.2,0.3 38.7,9 37.5,10.5 40.4,14',
  Adriatic: '38.2,15.6 39.8,19 42.3,16.5 45.3,13',
  'Aegean and Black Sea': '36.2,14.8 36.2,23 37.7,24 40,26 41.1,29 44,29.5 46.2,31',
  Ionian: '38.2,15.6 36.2,23 39.8,19',
  Caucasus: '41.1,29 44.2,37.5 42,41',
  Levant: '37.7,24 35.8,28 36.3,34.8 33,34.7 31.4,32.3 35.8,28',
  'Red Sea to Malacca': '27.5,34 21.3,38.5 12.6,43.4 13,51 6.5,79.3 5.7,80.6 6,95 3,100.8 1.2,103.8',
  Arabia: '13,51 16.7,54.3 22.6,60 26.4,56.5 25.5,54.5 27,51 29.3,48.8',
  'West India': '22.6,60 24.5,66.7 22.3,68.8 18.9,72.4 10,75.8 6.5,79.3',
  'Arabian Sea': '18.9,72.4 16.7,54.3 6.5,79.3 22.6,60',
  'Bay of Bengal': '5.7,80.6 7,82.3 13.1,80.7 17.5,83.7 21,88.3 21.7,91.4 15.5,95 6,95 13.1,80.7',
  'Singapore to Japan':
    '1.2,103.8 10,110 22,114.4 24.2,118.6 27,121.3 29.9,122.6 31.2,122.4 34.8,129 33.9,131 34.3,135 34.3,137.3 35,140',
  'Gulf of Thailand': '1.2,103.8 8,104 12.8,100.7',
  Vietnam: '8,104 10,107.2 10,110 16.3,108.7 20.4,107.2 22,114.4',
  'Yellow Sea': '31.2,122.4 35.8,121 37.6,123 38.7,121 38.8,118.3',
  Korea: '37.6,123 37,126 34,126 34.8,129 42.6,132 41.5,140.5',
  'Philippines and Taiwan': '10,110 14.4,120.3 22.4,120 24.2,118.6 25.4,121.8 30.5,131 34.3,137.3',
  Luzon: '14.4,120.3 22,114.4 22.4,120',
  Indonesia:
    '1.2,103.8 -5.7,106.9 -6.7,112.8 -8.8,115.8 -22,113 -32,115.3 -35.3,115.5 -35.5,138 -38.7,144.8 -38,150.3 -34,151.5 -27,153.7',
  Makassar: '-8.8,115.8 -5,119 5,121 14.4,120.3',
  'Torres Strait': '-8.8,115.8 -11.5,130.5 -10.5,142.2 -17,147 -27,153.7',
  'West Pacific': '-27,153.7 -10,154 13.5,144.5 34.3,137.3',
  'Philippine Sea': '13.5,144.5 25.4,121.8',
  'New Zealand': '-34,151.5 -34.3,173.3 -36.7,175.8 -41.5,176 -44,173.3 -40.5,173.8 -38,150.3',
  'South Pacific': '-27,153.7 -22.5,166.3 -18.4,178.3 -17.4,-149.7 7,-80',
  'Auckland and the islands': '-22.5,166.3 -36.7,175.8 -17.4,-149.7',
  'North Pacific':
    '35,140 41.5,140.5 51,-178 48.5,-125 37.7,-123 33.5,-118.5 22.5,-110 18.8,-104.6 13.5,-91 9.3,-85.3 7,-80',
  Hawaii: '35,140 21.2,-158 33.5,-118.5 35,140',
  Panama: '7,-80 8.9,-79.5 9.4,-79.9 17.7,-76.5 20,-74 26,-77.5 32,-80 36.8,-75.5 38.8,-74.7 40.4,-73.7 44.3,-63.4',
  'Central America':
    '9.4,-79.9 10.2,-82.8 15.8,-82.5 16.1,-88 21.8,-86 19.5,-95.8 29,-94.5 28.8,-89 24.2,-81.5 26,-77.5',
  Yucatan: '15.8,-82.5 21.8,-86 24.2,-81.5',
  Caribbean: '9.4,-79.9 10.7,-75.7 12.7,-71 11,-62 18.3,-67.5 17.7,-76.5 10.7,-75.7',
  'North Atlantic': '44.3,-63.4 46,-53 48.6,-5.5 40.4,-73.7 36.8,-9.1 18.3,-67.5 48.6,-5.5 26,-77.5',
  'St Lawrence': '44.3,-63.4 47.5,-59.8 49.3,-66 45.6,-73.4',
  Newfoundland: '47.5,-59.8 46,-53',
  'South America':
    '11,-62 -1,-44 -5,-34.7 -13,-38 -23.3,-42 -24.3,-46.2 -27,-48.2 -35.3,-55.5 -52.5,-68 -53,-75 -33.2,-72 -23,-71 -12,-77.5 -3,-81.5 3.8,-77.8 7,-80',
  'West Africa':
    '36,-5.6 33.8,-8 28,-15.3 14.6,-17.8 7,-13.5 4,-7.5 5.5,0.5 6,3.4 3.5,8.5 -8.7,12.8 -23,14 -34.3,18 -34.5,26 -30,31.4',
  'South Atlantic': '36.8,-9.1 28,-15.3 -5,-34.7 14.6,-17.8 -34.3,18 -24.3,-46.2',
  'East Africa': '-30,31.4 -15,41.3 -6.6,39.7 -4,40 10,52 13,51',
  'Indian Ocean': '-30,31.4 -26.5,46 -20.5,56.5 6,95 -4,40 6.5,79.3 -20.5,56.5 -32,115.3 5.7,80.6',
  Mascarenes: '-20.5,56.5 10,52',
};

/** Nautical miles. */
function greatCircle(a: Place, b: Place): number {
  const [from, to] = [radians(a.latitude), radians(b.latitude)];
  const cosine =
    Math.sin(from) * Math.sin(to) + Math.cos(from) * Math.cos(to) * Math.cos(radians(a.longitude - b.longitude));
  return 60 * degrees(Math.acos(Math.min(1, cosine)));
}

interface Waypoint extends Place {
  neighbours: Waypoint[];
}

let network: Waypoint[] | undefined;

function waypoints(): Waypoint[] {
  if (network) return network;
  const chains = Object.values(LANES).map((lane) => lane.split(' '));
  const named = new Map(
    unique(chains.flat()).map((name): [string, Waypoint] => {
      const [latitude, longitude] = name.split(',').map(Number);
      return [name, { latitude, longitude, neighbours: [] }];
    }),
  );
  for (const chain of chains)
    for (const step of range(chain.length - 1)) {
      const [from, to] = [named.get(chain[step])!, named.get(chain[step + 1])!];
      from.neighbours.push(to);
      to.neighbours.push(from);
    }
  return (network = [...named.values()]);
}

const nearestTo = memoize((port: Place): Waypoint => minBy(waypoints(), (point) => greatCircle(port, point))!);

/** A ship makes straight for the waypoint off her port, or for the next one along. */
const approachesOf = (port: Place): Waypoint[] => [nearestTo(port), ...nearestTo(port).neighbours];

const milesFrom = memoize((port: Place): Map<Waypoint, number> => {
  const miles = new Map(approachesOf(port).map((point) => [point, greatCircle(port, point)]));
  const waiting = new Set(miles.keys());
  while (waiting.size) {
    const point = minBy(waiting, (each) => miles.get(each)!)!;
    waiting.delete(point);
    for (const next of point.neighbours) {
      const reached = miles.get(point)! + greatCircle(point, next);
      if (reached >= (miles.get(next) ?? Infinity)) continue;
      miles.set(next, reached);
      waiting.add(next);
    }
  }
  return miles;
});

export function seaMiles(from: Place, to: Place): number {
  if (approachesOf(from).includes(nearestTo(to))) return greatCircle(from, to);
  return minOf(approachesOf(to), (point) => milesFrom(from).get(point)! + greatCircle(point, to));
}

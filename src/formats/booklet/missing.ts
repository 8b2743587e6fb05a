import type { Ship } from '../../model/types';
import { rowsOfText } from './hull';
import { isSpread, lightshipOf, readLightship } from './lightship';
import { readParticulars } from './particulars';

const named = (wants: [lacking: unknown, what: string][]): string[] =>
  wants.filter(([lacking]) => lacking).map(([, what]) => what);

/** What her booklet still lacks, in one sentence; undefined when it has everything. */
export function stillMissing({ hydrostatics: hull, booklet = {}, estimated, tanks }: Ship): string | undefined {
  if (!hull || estimated.includes('hydrostatics')) {
    const given = readParticulars(rowsOfText('particulars', booklet.particulars));
    const needs = named([
      [!booklet.hydrostatics, 'the hydrostatic table'],
      [!given.length, 'the length between perpendiculars'],
      [
        !lightshipOf(readLightship(rowsOfText('lightship', booklet.lightship)), given),
        "the light ship's weight, LCG and VCG",
      ],
    ]);
    return `Stability is ${hull ? 'an estimate' : 'unknown'} until the booklet gives ${needs.join('; ')}`;
  }
  const stations = hull.girder?.stations ?? hull.sections;
  const lacks = (limit: 'maxShear' | 'maxBending' | 'maxTorsion' | 'harbour'): boolean =>
    stations.length ? stations.every((station) => !station[limit]) : !booklet.strengthLimits;
  const missing = named([
    [!tanks.length, 'tanks'],
    [tanks.some(({ freeSurface }) => freeSurface === undefined), 'free surfaces of tanks'],
    [tanks.some(({ densityAssumed }) => densityAssumed), 'densities of oils'],
    [!hull.knAngles, 'cross curves'],
    [!hull.requiredGm?.length, 'required GM'],
    [!hull.floodingAngles, 'flooding angles'],
    [!hull.deckEdgeAngles, 'deck-edge angles'],
    [!hull.windage, 'windage'],
    [!hull.summerDraft, 'summer draft'],
    [!(hull.leastDraft ?? hull.leastDraftFore ?? hull.leastDraftAft), 'least draft'],
    [!stations.length && !booklet.bonjean, 'Bonjean areas'],
    [!stations.length && !isSpread(hull.lightship), "the light ship's spread"],
    [lacks('maxShear'), 'shear limits'],
    [lacks('maxBending'), 'bending limits'],
    [lacks('harbour'), 'harbour limits'],
    [lacks('maxTorsion'), 'torsion limits'],
  ]);
  return missing.length ? `The booklet still lacks: ${missing.join(', ')}` : undefined;
}

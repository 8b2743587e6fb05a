import { describe, expect, it } from 'vitest';
import { file, open, openPlan } from '../helpers/files';

const boxesOf = async (headings, cells) =>
  Object.values((await openPlan(file('list', `Type,Weight (kg),POD,${headings}\n42G1,24000,DEHAM,${cells}`))).boxes);

describe('the further columns of a load list', () => {
  it.each([
    ['IMCO,UN No', '3,1263', { dg: [{ class: '3', un: '1263' }] }],
    ['Hazmat,IMO Cl.', 'Y,8', { dg: [{ class: '8' }] }],
    ['Over Height (in),Over Width (mm)', '30,300', { oog: { top: 0.762, left: 0.3, right: 0.3 } }],
    ['OH (m),OWL', '0.85,20', { oog: { top: 0.85, left: 0.2 } }],
    ['Height', '9.6', { type: '45G1', height: 2.896 }],
    ['Height', '8.6', { type: '42G1', height: 2.591 }],
    ['VGM (t)', '25.1', { weight: 25.1, declaredWeight: 24, verified: true }],
    ['VGM (t)', '"25,1"', { weight: 25.1 }],
    ['OH（m）', '0.85', { oog: { top: 0.85 } }],
    ['VGM', 'Y', { weight: 24, verified: true }],
    ['Stowage', 'Under deck', { stow: 'hold' }],
    ['Stowage instruction', 'ON DECK', { stow: 'deck' }],
    ['Stowage instruction', 'do not stow under deck', { stow: 'deck' }],
    ['Instruction', 'not on deck', { stow: 'hold' }],
    ['Container,Qty', 'X1,480', { number: 'X1', columns: { Quantity: '480' } }],
  ])('reads %s: %s', async (headings, cells, box) => expect(await boxesOf(headings, cells)).toMatchObject([box]));

  it('makes as many boxes as a count says', async () => expect(await boxesOf('Qty', '20')).toHaveLength(20));

  it('names a row whose count is 0', async () => {
    const { notes } = await open(file('list', 'Qty,Type,Weight (kg),POD\n2,42G1,24000,DEHAM\n0,22G1,9000,DEHAM'));
    expect(notes).toContain('list: Rows that hold no box were passed over: 3');
  });

  it('takes a temperature of 0 on a dry box as a filler', async () =>
    expect((await boxesOf('Temp', '0'))[0]).not.toHaveProperty('reefer'));

  it.each([
    ['UN No', '1263', 'has no IMDG class'],
    ['Qty', '2.5', 'is no count of boxes'],
  ])('refuses %s: %s', (headings, cells, cause) => expect(boxesOf(headings, cells)).rejects.toThrow(cause));
});

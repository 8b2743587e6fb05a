import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { DEMOS } from '../demo/list';
import { demoPlan } from '../demo/voyage';
import { EXPORTS, MOVINS_ORDERS } from '../formats/exportList';
import { FileError } from '../formats/fileError';
import { planToJson } from '../formats/json/write';
import { ALL_PARTS } from '../formats/pdf/parts';
import { portCode } from '../formats/source';
import { DEFAULT_OPTIONS, METHODS } from '../planning/run/options';
import { checkCommand } from './check';
import { convertCommand } from './convert';
import { parseCraneTargets } from './craneTargets';
import { parseDrafts } from './estimate';
import { save, tell } from './files';
import { withListFlags } from './listFlags';
import { planCommand } from './plan';
import { parseParts } from './printParts';
import { DEFAULT_PORT, serveCommand } from './serve';

const [CLEAN, FAULTS, UNUSABLE] = [0, 1, 2];
const MOST_DEFAULT_THREADS = 8;

function between(min: number, max: number, whole = true): (text: string) => number {
  return (text) => {
    const value = text.trim() ? Number(text) : NaN;
    if (value >= min && value <= max && (!whole || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(`It must be a ${whole ? 'whole ' : ''}number from ${min} to ${max}.`);
  };
}

function withInput(command: Command): Command {
  return withListFlags(command)
    .argument('<files...>', 'a ship, an arrival plan, load lists or a saved plan, in any order')
    .option('--rotation <A,B,C>', 'the order of calls (default: worked out from the cargo)', (text) =>
      text.split(',').flatMap((port) => portCode(port) ?? []),
    )
    .option('--estimate', 'give a ship without hydrostatics or lashing data those of a typical one')
    .option('--drafts <fore,aft>', 'estimate so, with her drafts in metres as she left the first port', parseDrafts)
    .option('--gm <metres>', 'estimate so, with her GM as she left the first port', between(0.01, 25, false));
}

/** `script` is the running file. Returns the exit code. */
export async function runProgram(argv: string[], script: URL): Promise<number> {
  let exitCode = CLEAN;
  const program = new Command('bayplan').description('Bay plans for container ships').version(version).exitOverride();

  program
    .command('serve', { isDefault: true })
    .description('serve the editor on localhost and print its address')
    .option('--port <n>', 'the port; 0 takes any free one', between(0, 65_535), DEFAULT_PORT)
    .option('--open', 'open the editor in the browser')
    // As the default command it also gets any word that is no command.
    .allowExcessArguments()
    .action((flags, { args: [word] }: Command) =>
      word === undefined
        ? serveCommand(fileURLToPath(new URL('../site', script)), flags)
        : program.error(
            `error: '${word}' is no command; choose from ${program.commands.map((one) => one.name()).join(', ')}`,
          ),
    );

  withInput(program.command('plan').description('place the boxes that are still ashore'))
    .requiredOption('--out <plan.json>', 'where to write the plan')
    .option('--call <port>', 'one call (default: every call); PORT:2 is the second visit')
    .addOption(
      new Option('--method <name>', 'how to plan').choices(Object.keys(METHODS)).default(DEFAULT_OPTIONS.method),
    )
    .option('--seconds <n>', 'wall-clock budget for each call', between(0.01, 86_400, false), DEFAULT_OPTIONS.seconds)
    .option('--seed <n>', 'seed of the random choices', between(0, 2 ** 32), DEFAULT_OPTIONS.seed)
    .option(
      '--threads <n>',
      'threads to search on',
      between(1, 64),
      Math.min(MOST_DEFAULT_THREADS, availableParallelism()),
    )
    .option('--iterations <n>', 'moves for each thread, in place of the clock', between(1, 1e12))
    .addOption(
      new Option('--rules <set>', 'benchmark is the published model')
        .choices(['standard', 'benchmark'])
        .default(DEFAULT_OPTIONS.rules),
    )
    .option(
      '--crane-intensity <target>',
      'cranes to keep busy: a number for all calls, or PORT=N,...',
      parseCraneTargets,
    )
    .addOption(
      new Option('--location-model <name>', "for exact: report is Janstrup's model 3").choices(['patterns', 'report']),
    )
    .option('--replan', 'first take ashore what was loaded at the call')
    .option('--fewest-moves', 'also mend faults, moving as few placed boxes as possible')
    .option('--restow-on-purpose', 'let boxes on board move where that saves restows')
    .addOption(
      new Option('--filling <order>', 'aslidis: station by station, or tier by tier').choices(['blocking', 'rows']),
    )
    .addOption(
      new Option('--strategy <choice>', 'aslidis: which lift is next, and how far from amidships it goes').choices([
        'auto',
        'heavy-near',
        'light-near',
        'light-far',
        'heavy-far',
      ]),
    )
    .option('--percentage-rule <k>', 'aslidis: how much fuller one end may be than the other', between(0, 1, false))
    .action((paths, flags) => planCommand(paths, flags, script));

  withInput(program.command('check').description('list the faults of every departure; exit 1 if any is an error'))
    .option('--json', 'print the full report')
    .action(async (paths, flags) => void (exitCode = (await checkCommand(paths, flags)) ? CLEAN : FAULTS));

  withInput(program.command('convert').description('write the plan in another format'))
    .requiredOption('--out <file>', 'its ending chooses the format: .json .edi .csv .xlsx .pdf')
    .option('--call <port>', 'the departure to write (default: the first)')
    .addOption(new Option('--format <name>', 'the format, where the ending does not say').choices(Object.keys(EXPORTS)))
    .option('--print <parts>', `PDF: all, or some of ${ALL_PARTS.join(',')}`, parseParts)
    .option('--sender <id>', 'EDI: who sends it (default: as the plan has it)')
    .option('--recipient <id>', 'EDI: who receives it')
    .option('--carrier <code>', "EDI: the ship's operator")
    .addOption(
      new Option('--movins-order <name>', "the order of a MOVINS's segments").choices(Object.keys(MOVINS_ORDERS)),
    )
    .option('--guessed-restows', 'MOVINS: also order the restows that rest on guessed hatch covers')
    .option('--utf8', 'EDI: keep every script, in syntax 4')
    .action(convertCommand);

  program
    .command('demo')
    .description('write the demo voyages as plans')
    .requiredOption('--out <folder>', 'where to write them')
    .option('--seed <n>', 'another seed gives other cargo', between(0, 2 ** 32), 1)
    .action(async ({ out, seed }) => {
      await mkdir(out, { recursive: true });
      for (const demo of DEMOS) await save(join(out, `${demo.id}.json`), planToJson(await demoPlan(demo, seed)));
    });

  try {
    await program.parseAsync(argv);
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? CLEAN : UNUSABLE;
    tell(error instanceof FileError ? `Error: ${error.message}` : `Bayplan has failed: ${(error as Error).stack}`);
    return UNUSABLE;
  }
}

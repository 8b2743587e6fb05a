import type { Ports } from '../../ports';
import { portCode } from '../../source';
import { cached } from '../cells';

const CODE = /^[A-Z]{2}[A-Z0-9]{3}$/;

/** Turns the ports of one list into UN/LOCODEs where that is sure, and remembers what it did. */
export class Places {
  /** By the name as the list has it. */
  readonly renamed = new Map<string, string>();
  readonly unknown = new Set<string>();

  constructor(private readonly ports: Ports) {}

  /** The code of a port that is known for sure: "DEHAM", "Hamburg", "Hamburg (DEHAM)". */
  readonly find = cached((text): string | undefined => {
    const name = portCode(text) ?? '';
    if (this.ports.byCode(name)) return name;
    const [code, other] = this.ports.codesFor(name);
    if (code) return other ? undefined : code;
    const parts = name.split(/\s*[(),/]\s*|\s+-\s+/).filter(Boolean);
    const codes = name.split(/[^A-Z0-9]+/).filter((word) => this.ports.byCode(word));
    if (codes.length) return codes.length === 1 && !/\b(VIA|OR|OPT\w*)\b/.test(name) ? codes[0] : undefined;
    // The same port in two languages.
    const each = new Set(
      (parts.length > 1 ? parts : name.split(/(?<=[^\0-\u052f])\s*(?=[A-Z])/)).map((part) =>
        this.ports.codesFor(part).join(),
      ),
    );
    return each.size === 1 && CODE.test([...each][0]) ? [...each][0] : undefined;
  });

  readonly codeOf = cached((text): string | undefined => {
    const name = portCode(text);
    const code = name && this.find(text);
    if (code && code !== name) this.renamed.set(name, code);
    if (name && !code && !CODE.test(name) && (name.length !== 3 || /[^ -~]/.test(name))) this.unknown.add(name);
    return code ?? name;
  });
}

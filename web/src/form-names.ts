import { say } from "./phrases";

/** A property or a form in words, from its name on the command line. */
export function formName(name: string): string {
  const names: Record<string, string> = {
    reduced: say("form-reduced"),
    "no-epsilon": say("form-no-epsilon"),
    "no-unit": say("form-no-unit"),
    "no-cycles": say("form-no-cycles"),
    proper: say("form-proper"),
    "no-left-recursion": say("form-no-left-recursion"),
    "no-direct-left-recursion": say("form-no-direct-left-recursion"),
    cnf: say("form-cnf"),
    "weak-gnf": say("form-weak-gnf"),
    gnf: say("form-gnf"),
    "right-linear": say("form-right-linear"),
    "left-factored": say("form-left-factored"),
    ll1: say("form-ll1"),
    unambiguous: say("form-unambiguous"),
    deterministic: say("form-deterministic"),
    ordinary: say("form-ordinary"),
    "top-down": say("form-top-down"),
    "bottom-up": say("form-bottom-up"),
    "final-state": say("form-final-state"),
    "empty-stack": say("form-empty-stack"),
    both: say("form-both"),
    grammar: say("form-grammar"),
    "reversal-normal-form": say("form-reversal-normal-form"),
    "pda-top-down": say("form-pda-top-down"),
    "pda-bottom-up": say("form-pda-bottom-up"),
    "pda-from-gnf": say("form-pda-from-gnf"),
    "flip-pda": say("form-flip-pda"),
    "first-follow": say("form-first-follow"),
    "ll1-table": say("form-ll1-table"),
  };
  return names[name] ?? name;
}

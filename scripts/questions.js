// The examples that "What can I ask?" lists and the box suggests: problems of each skill, and each kind's own.

/**
 * @param {{ respond(request: string): string, examples(): string }} solver
 * @returns {string} The JSON that `Questions` in web/formats reads.
 */
export function questions(solver) {
  /** @param {object} request */
  const ask = (request) => JSON.parse(solver.respond(JSON.stringify(request)));
  /** @type {{ id: string, name: string, area: string, words?: string[], mixes?: string[] }[]} */
  const topics = ask({ topics: true }).topics;
  const skills = topics
    .filter(({ mixes }) => !mixes)
    .map(({ id, name, area, words = [] }) => {
      const made = [1, 2, 3].map((level) => ask({ practice: { topic: id, level, seed: 1 } }));
      const examples = made.map(({ problem, question }) => ({ problem, pieces: question }));
      return { name, area, words: words.join(", "), examples };
    });
  /** @type {[string, string[]][]} */
  const registered = JSON.parse(solver.examples());
  const kinds = registered.map(([name, problems]) => {
    const examples = problems.map((problem) => ({ problem, pieces: ask({ problem }).question ?? [] }));
    return { name, area: "More ways to ask", words: "", examples };
  });
  const all = [...skills, ...kinds].map((kind) => ({
    ...kind,
    examples: kind.examples.filter(({ pieces }) => pieces.length > 0),
  }));
  return JSON.stringify(all.filter(({ examples }) => examples.length > 0));
}

// The examples that "What can I ask?" lists and the box suggests: problems of each skill, and each kind's own.

/**
 * @param {{ respond(request: string): string, examples(): string }} solver
 * @param {string} [language]
 * @param {(english: string) => string} [translate] For the names of kinds, and their heading.
 * @returns {string} The JSON that `Questions` in web/formats reads.
 */
export function questions(solver, language = "en", translate = (english) => english) {
  /** @param {object} request */
  const ask = (request) => JSON.parse(solver.respond(JSON.stringify({ ...request, options: { language } })));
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
    const examples = problems.flatMap((english) => {
      /** @type {{ question?: { text: string }[], answer?: { text: string } }} */
      const { question: pieces = [], answer } = ask({ problem: english });
      if (language === "en") return { problem: english, pieces };
      // An example goes into the box, so it must be in the language, and ask the same.
      const problem = pieces.map(({ text }) => text).join("");
      return problem !== english && ask({ problem }).answer?.text === answer?.text ? { problem, pieces } : [];
    });
    return { name: translate(name), area: translate(/* translated */ "More ways to ask"), words: "", examples };
  });
  const all = [...skills, ...kinds].map((kind) => ({
    ...kind,
    examples: kind.examples.filter(({ pieces }) => pieces.length > 0),
  }));
  return JSON.stringify(all.filter(({ examples }) => examples.length > 0));
}

import { ASSUMED, MEASURED } from "./figures.ts";

const [RIGHT, WRONG] = [0, 1];

/** Consent, entry questions and the quiz, as far as this person gets. */
export function takeFirstSteps(person) {
  const { random, stay } = person;
  const fate = random.chance(MEASURED.neverGrouped) ? random.weighted(ASSUMED.lostInFirstSteps) : "passes";
  const seconds = random.logNormal(MEASURED.firstStepsSeconds);
  person.tab.isUnattended = fate === "idles";
  if (fate === "idles") return person.note("sits idle at the first steps");
  if (fate === "closesTab") return person.onPage(seconds / 2, () => person.closeTab());
  if (fate === "leaves") return person.onPage(seconds / 2, () => person.leave());

  const tryQuiz = async (tab) => {
    const { questions, consentHtml } = tab.state.onboarding;
    const fails = fate.startsWith("fails") && questions.length > 0;
    if (consentHtml) stay.did("consents");
    if (fails) stay.did("fails the quiz");
    await tab.send("onboard", { consent: true, answers: questions.map(() => (fails ? WRONG : RIGHT)) });
    if (fails && fate === "failsQuiz") person.onPage(15, tryQuiz);
    else tab.isUnattended = fails;
  };

  person.onPage(seconds / 8, async (tab) => {
    const { consentHtml, entryQuestions } = tab.state.onboarding;
    if (consentHtml && fate === "declines") {
      stay.did("declines");
      return tab.send("onboard", { consent: false });
    }
    if (consentHtml) {
      stay.did("consents");
      await tab.send("consent");
    }
    if (entryQuestions.length > 0) {
      stay.did("answers the entry questions");
      await tab.send("answerEntry", {
        answers: entryQuestions.map(() => Number(random.weighted(person.habits.entryChoice))),
      });
    }
  });
  person.onPage(seconds, tryQuiz);
}

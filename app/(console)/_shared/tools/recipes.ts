// How each task tool takes a worker in and reports back. docs/task-tools.md has the same snippets, and a test sees to it.

import type { Tool } from "../../../../lib/contract/tools.ts";
import { oTreeUrl, withParam } from "./addresses.ts";

export interface Step {
  text: string;
  code?: string;
  /** The URL of a file to save. */
  download?: string;
}

export interface Recipe {
  name: string;
  /** What the requester is asked for. */
  address: { label: string; example: string };
  /** The URL to send workers to. */
  urlFor: (address: string) => string;
  /** A game that waits for every player cannot go on without one. */
  onDropout: "continue" | "dissolve";
  /** Its steps load the script with `data-every-page`. */
  coversEveryPage?: true;
  steps: Step[];
}

const lines = (...all: string[]): string => all.join("\n");
const asTyped = (address: string): string => address.trim();

export function recipesFor(server: string): Record<Tool, Recipe> {
  const script = `<script src="${server}/seat.js"></script>`;
  // The whole task is one page, so silence means that the worker has gone.
  const onlyPageScript = `<script src="${server}/seat.js" data-every-page></script>`;
  return {
    otree: {
      name: "oTree",
      address: { label: "Your oTree server", example: "https://your-otree.example" },
      urlFor: oTreeUrl,
      onDropout: "dissolve",
      coversEveryPage: true,
      steps: [
        { text: "Put this file beside your project’s settings.py.", download: `${server}/kits/otree/retainer.py` },
        { text: "Add this line to settings.py, and restart oTree.", code: "import retainer" },
        {
          text: "In oTree, under Rooms, open “Retainer” and create a session. Give it spare places for broken groups and previews.",
        },
      ],
    },
    empirica: {
      name: "Empirica",
      address: { label: "Your Empirica server", example: "https://your-empirica.example/" },
      urlFor: (address) => withParam(address, "participantKey", "{seatId}"),
      onDropout: "dissolve",
      coversEveryPage: true,
      steps: [
        { text: "Load the script in client/index.html.", code: onlyPageScript },
        {
          text: "Add these to client/src/App.jsx. If your game pays by results, have it set each player’s payoffCents.",
          code: lines(
            'import { usePlayer } from "@empirica/core/player/classic/react";',
            "",
            "function Enter({ onPlayerID }) {",
            "  React.useEffect(() => {",
            '    onPlayerID(new URLSearchParams(location.search).get("participantKey"));',
            "  }, []);",
            "  return <p>Starting…</p>;",
            "}",
            "",
            "function Finished() {",
            "  const player = usePlayer();",
            '  const ended = player.get("ended");',
            "  React.useEffect(() => {",
            '    if (ended === "game ended") Retainer.complete(null, { payoffCents: player.get("payoffCents") });',
            "    else Retainer.fatal({ reason: `Empirica: ${ended}` });",
            "  }, [ended]);",
            "  return <p>Taking you back…</p>;",
            "}",
            "",
            "function NoGames() {",
            "  React.useEffect(() => {",
            '    Retainer.fatal({ reason: "Empirica has no open game." });',
            "  }, []);",
            "  return <p>Taking you back…</p>;",
            "}",
          ),
        },
        { text: "Give them to EmpiricaContext.", code: "playerCreate={Enter} finished={Finished} noGames={NoGames}" },
        {
          text: "Start one batch for each group, and some to spare, with one game in each. Empirica scatters a group over the games of a batch.",
        },
      ],
    },
    qualtrics: {
      name: "Qualtrics",
      address: { label: "Your survey’s anonymous link", example: "https://your.qualtrics.com/jfe/form/SV_yourSurvey" },
      urlFor: asTyped,
      onDropout: "continue",
      steps: [
        {
          text: "At the top of the survey flow, add Embedded Data named workerId and seatToken, and groupId, condition and role if you use them. Give them no values.",
        },
        {
          text: "Under Look and Feel, put this in the source of the header. It tells a worker when a partner has gone.",
          code: `<script src="${server}/seat.js" data-seat-token="\${e://Field/seatToken}"></script>`,
        },
        {
          text: "Set the end of the survey to redirect to this URL.",
          code: `${server}/finish?seatToken=\${e://Field/seatToken}&outcome=completed`,
        },
        {
          text: "If you pay by results, set Embedded Data named payoffCents, and add this to that URL.",
          code: "&payoffCents=${e://Field/payoffCents}",
        },
      ],
    },
    jspsych: {
      name: "jsPsych",
      address: { label: "Your experiment’s address", example: "https://your-lab.example/experiment.html" },
      urlFor: asTyped,
      onDropout: "continue",
      coversEveryPage: true,
      steps: [
        { text: "Load the script before your experiment.", code: onlyPageScript },
        {
          text: "Report once your data is saved, where saveData is your own function. If you pay by results, put payoffCents in the data of each trial that pays.",
          code: lines(
            "const jsPsych = initJsPsych({",
            "  async on_finish(data) {",
            "    await saveData(data.json());",
            '    Retainer.complete({ trials: data.count() }, { payoffCents: data.select("payoffCents").sum() });',
            "  },",
            "});",
            'jsPsych.data.addProperties({ workerId: jsPsych.data.getURLVariable("workerId") });',
          ),
        },
      ],
    },
    pavlovia: {
      name: "Pavlovia",
      address: { label: "Your experiment’s address", example: "https://run.pavlovia.org/you/experiment/" },
      urlFor: (address) => withParam(address, "participant", "{workerId}"),
      onDropout: "continue",
      steps: [
        {
          text: "In PsychoPy’s Experiment Settings, under Online, make this the Completed URL.",
          code: `$"${server}/finish?seatToken=" + expInfo["seatToken"]`,
        },
        {
          text: "Make this the Incomplete URL.",
          code: `$"${server}/finish?outcome=failed&seatToken=" + expInfo["seatToken"]`,
        },
        {
          text: "If you pay by results, run this JavaScript in your last routine, where payoffCents is your own variable.",
          code: lines(
            `const finish = "${server}/finish?seatToken=" + expInfo["seatToken"];`,
            'psychoJS.setRedirectUrls(finish + "&payoffCents=" + payoffCents, finish + "&outcome=failed");',
          ),
        },
      ],
    },
    surveyjs: {
      name: "SurveyJS",
      address: { label: "Your survey’s address", example: "https://your-lab.example/survey.html" },
      urlFor: asTyped,
      onDropout: "continue",
      coversEveryPage: true,
      steps: [
        { text: "Load the script before your survey.", code: onlyPageScript },
        {
          text: "Report when the survey is complete. Short answers go along, and are then in seats.csv. If you pay by results, add a calculated value named payoffCents.",
          code: lines(
            "survey.onComplete.add((sender) => {",
            '  Retainer.complete(sender.data, { payoffCents: sender.getVariable("payoffCents") });',
            "});",
          ),
        },
      ],
    },
    own: {
      name: "A page of your own",
      address: { label: "Your first page", example: "https://your-lab.example/task.html" },
      urlFor: asTyped,
      onDropout: "continue",
      steps: [
        { text: "Load the script on every page, wait pages too.", code: script },
        {
          text: "Put this where the task ends. If you pay by results, give it the attribute data-retainer-payoff-cents.",
          code: '<button type="button" data-retainer-finish="completed">Finish</button>',
        },
      ],
    },
  };
}

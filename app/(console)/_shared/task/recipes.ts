// How each task tool takes a worker in and reports back. docs/task-tools.md has the same snippets, and a test sees to it.

export interface Step {
  text: string;
  code?: string;
}

export interface Recipe {
  name: string;
  /** An example of the URL to send workers to. */
  url: string;
  steps: Step[];
}

const lines = (...all: string[]): string => all.join("\n");

export function recipesFor(server: string): Recipe[] {
  const script = `<script src="${server}/seat.js"></script>`;
  const finishButton = lines(script, '<button type="button" data-retainer-finish="completed">Finish</button>');
  return [
    {
      name: "oTree",
      url: "https://your-otree.example/static/retainer.html?label={groupId}.{seat}.{condition}.{workerId}",
      steps: [
        {
          text: "Make a room named “study”, with no label file. Save this page as _static/retainer.html.",
          code: lines(
            "<!doctype html>",
            "<title>Starting the task</title>",
            script,
            "<script>",
            '  const label = new URLSearchParams(location.search).get("label");',
            '  location.replace("/room/study?welcome_page_ok=1&participant_label=" + encodeURIComponent(label));',
            "</script>",
          ),
        },
        {
          text: "Begin your app with a wait page that has group_by_arrival_time = True, and add this. It keeps each group together.",
          code: lines(
            "def group_by_arrival_time_method(subsession, waiting_players):",
            "    groups = {}",
            "    for player in waiting_players:",
            '        group_id, seat = player.participant.label.split(".")[:2]',
            "        groups.setdefault(group_id, {})[int(seat)] = player",
            "    for seats in groups.values():",
            "        if len(seats) == C.PLAYERS_PER_GROUP:",
            "            return [seats[seat] for seat in sorted(seats)]",
          ),
        },
        { text: "Put this in the last page, in place of its Next button.", code: finishButton },
        {
          text:
            "Start a session in the room with places for everyone who may be sent, dropouts and previews too. " +
            "A full session reports nothing, so give the seats a time limit.",
        },
      ],
    },
    {
      name: "Qualtrics",
      url: "https://your.qualtrics.com/jfe/form/SV_yourSurvey",
      steps: [
        {
          text: "At the top of the survey flow, add Embedded Data named workerId and seatToken, and groupId, condition and role if you use them. Give them no values.",
        },
        {
          text: "Set the end of the survey to redirect to this URL.",
          code: `${server}/finish?seatToken=\${e://Field/seatToken}&outcome=completed`,
        },
      ],
    },
    {
      name: "jsPsych",
      url: "https://your-lab.example/experiment.html",
      steps: [
        { text: "Load the script before your experiment.", code: script },
        {
          text: "Report once your data is saved, where saveData is your own function.",
          code: lines(
            "const jsPsych = initJsPsych({",
            "  async on_finish(data) {",
            "    await saveData(data.json());",
            "    Retainer.complete({ trials: data.count() });",
            "  },",
            "});",
            'jsPsych.data.addProperties({ workerId: jsPsych.data.getURLVariable("workerId") });',
          ),
        },
      ],
    },
    {
      name: "Pavlovia",
      url: "https://run.pavlovia.org/you/experiment/?participant={workerId}",
      steps: [
        {
          text: "In PsychoPy’s Experiment Settings, under Online, make this the Completed URL.",
          code: `$"${server}/finish?seatToken=" + expInfo["seatToken"]`,
        },
        {
          text: "Make this the Incomplete URL.",
          code: `$"${server}/finish?outcome=failed&seatToken=" + expInfo["seatToken"]`,
        },
      ],
    },
    {
      name: "SurveyJS",
      url: "https://your-lab.example/survey.html",
      steps: [
        { text: "Load the script before your survey.", code: script },
        {
          text: "Report when the survey is complete. Short answers can go along, and are then in seats.csv.",
          code: "survey.onComplete.add((sender) => Retainer.complete(sender.data));",
        },
      ],
    },
    {
      name: "Empirica",
      url: "https://your-empirica.example/?participantKey={groupId}.{workerId}",
      steps: [
        { text: "Load the script in client/index.html.", code: script },
        {
          text: "Give EmpiricaContext this as its “finished” component. It is also shown to those who got no game, or whose game failed.",
          code: lines(
            "function Finished() {",
            '  const ended = usePlayer().get("ended");',
            "  useEffect(() => {",
            '    if (ended === "game ended") Retainer.complete();',
            "    else Retainer.fail({ ended });",
            "  }, [ended]);",
            "  return <p>Taking you back…</p>;",
            "}",
          ),
        },
        { text: "Empirica forms its own games from those who arrive, so let it have one treatment for each lobby." },
      ],
    },
    {
      name: "A page of your own",
      url: "https://your-lab.example/task.html",
      steps: [{ text: "Put this where the task ends.", code: finishButton }],
    },
  ];
}

/** Accepts the alert, and returns the question with ways to answer it. `next` is the worker's following wait. */
export async function takeQuestion(server, worker) {
  await worker.accept();
  const { question } = (await worker.ended()).receipt;
  const send = async (body) => {
    const { state, token } = await server.api.answer({ seatToken: question.seatToken, ...body });
    return { state, token, next: () => server.connect(token) };
  };
  return {
    ...question,
    answer: (answer) => send({ answer }),
    skip: () => send({ answer: null }),
    report: () => send({ answer: null, report: true }),
  };
}

export async function takeQuestions(server, workers) {
  const questions = [];
  for (const worker of workers) questions.push(await takeQuestion(server, worker));
  return questions;
}

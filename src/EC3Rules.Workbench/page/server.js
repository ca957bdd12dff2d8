// Calls to the program. A refusal is thrown with its list of errors.
export class Refusal extends Error {
  constructor(errors) {
    super(errors.map(error => error.message).join(' '));
    this.errors = errors;
  }
}

export async function request(path, query = {}, body) {
  let response;
  try {
    response = await fetch(`${path}?${new URLSearchParams(query)}`, body === undefined ? {} : { method: 'POST', body: body instanceof Blob ? body : JSON.stringify(body) });
  } catch {
    throw new Refusal([{ message: 'The workbench has stopped; run "ec3 serve" again. Your case is kept.' }]);
  }
  if (!response.ok) throw new Refusal((await response.json().catch(() => null))?.errors ?? [{ message: 'The program failed and reached no verdict; please report this with the case.' }]);
  return response;
}

export async function ask(path, query, body) {
  const answer = await (await request(path, query, body)).json();
  if (answer.errors) throw new Refusal(answer.errors);
  return answer;
}

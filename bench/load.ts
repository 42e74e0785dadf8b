import autocannon from 'autocannon';

export const connections = 16;

/** One request, and what its answer has to contain. */
export interface Exchange {
  path: string;
  body?: string;
  expected: string;
  onAnswer?(body: string): void;
}

export interface Work {
  url: string;
  headers?: Record<string, string>;
  /** `connection` is from 0 to 15. Each has one request under way at a time. */
  next(connection: number): Exchange;
}

/** Requests a second. One wrong answer ends the benchmark. */
export async function drive({ url, headers = {}, next }: Work, seconds: number): Promise<number> {
  let [opened, answered] = [0, 0];
  let wrong: string | undefined;
  const result = await autocannon({
    url,
    connections,
    duration: seconds,
    timeout: 30,
    setupClient(client) {
      const connection = opened++;
      let sent: Exchange;
      client.setRequests([
        {
          setupRequest(request) {
            sent = next(connection);
            return {
              ...request,
              headers: { ...headers },
              method: sent.body ? 'POST' : 'GET',
              path: sent.path,
              body: sent.body,
            };
          },
          onResponse(status, body) {
            answered++;
            if (status === 200 && body.includes(sent.expected)) sent.onAnswer?.(body);
            else
              wrong ??= `${sent.path} answered ${status} without ${sent.expected}: ${body.slice(0, 300)}`;
          },
        },
      ]);
    },
  });
  if (wrong ?? result.errors > 0) throw new Error(wrong ?? `${result.errors} requests failed.`);
  return answered / result.duration;
}

export interface Round {
  rate: number;
  bareRate: number;
  ratio: number;
}

const [warmUpSeconds, roundCount] = [5, 5];

/**
 * The machine's speed changes from minute to minute, so bare Koa and the work take turns. Gives the rounds
 * in the order of their ratios. `work` is called for each, and for the warm-up.
 */
export async function roundsBeside(
  bare: Work,
  work: () => Work | Promise<Work>,
  seconds: number,
): Promise<Round[]> {
  await drive(await work(), warmUpSeconds);
  await drive(bare, 1);
  const rounds: Round[] = [];
  while (rounds.length < roundCount) {
    const bareRate = await drive(bare, seconds);
    const rate = await drive(await work(), seconds);
    rounds.push({ rate, bareRate, ratio: rate / bareRate });
  }
  return rounds.sort((one, other) => one.ratio - other.ratio);
}

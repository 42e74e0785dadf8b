import { overGraphql } from './overGraphql';
import { overRabbit } from './overRabbit';
import { startMovies } from './startMovies';

const {
  MOVIES_DATABASE_URL,
  MOVIES_PORT,
  MOVIES_PORTAL_URL,
  AMQP_URL,
  WAYSTATION_URL,
  WAYSTATION_TOKEN,
} = process.env;

const transport = AMQP_URL
  ? overRabbit(AMQP_URL)
  : WAYSTATION_URL && WAYSTATION_TOKEN && overGraphql(WAYSTATION_URL, WAYSTATION_TOKEN);

if (!MOVIES_DATABASE_URL || !transport) {
  console.error('Set MOVIES_DATABASE_URL, and AMQP_URL or WAYSTATION_URL and WAYSTATION_TOKEN.');
  process.exit(2);
}

const { url, stop } = await startMovies({
  database: { connectionString: MOVIES_DATABASE_URL },
  transport,
  port: Number(MOVIES_PORT || 4100),
  portalUrl: MOVIES_PORTAL_URL,
  onError: ({ message }) => console.error(`Will try again: ${message}`),
});
console.error(`Movies are at ${url}/movies, and genres at ${url}/genres.`);
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void stop());

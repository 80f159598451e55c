// For the project's own workflow: fails unless the pull request has exactly one comment of an `id`, with some words in it.
// Usage: GITHUB_TOKEN=… node scripts/check-comment.mjs PULL ID WORDS
const [pull, id, words] = process.argv.slice(2);
const { GITHUB_API_URL: api, GITHUB_REPOSITORY: repository, GITHUB_TOKEN: token } = process.env;

const comments = [];
for (let page = 1; comments.length === (page - 1) * 100; page++) {
  const url = `${api}/repos/${repository}/issues/${pull}/comments?per_page=100&page=${page}`;
  const response = await fetch(url, { headers: { authorization: `token ${token}` } });
  if (!response.ok) throw new Error(`GitHub answered ${response.status}.`);
  comments.push(...(await response.json()));
}

const own = comments.filter(({ body }) => body.startsWith('<!-- plan-gate:') && body.includes(`Plan Gate (\`${id}\`)`));
if (own.length !== 1 || !own[0].body.includes(words)) {
  console.error(
    `Expected one comment with "${words}", and found ${own.length}:`,
    own.map((each) => each.html_url),
  );
  process.exitCode = 1;
}

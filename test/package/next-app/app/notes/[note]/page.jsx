import { setTimeout as wait } from 'node:timers/promises';
import { Suspense } from 'react';

async function Comments() {
  await wait(300);
  return <p>No comments</p>;
}

export default async function Page({ params }) {
  const { note } = await params;
  await wait(200);
  return (
    <article>
      <h2>{`All about ${note}`}</h2>
      <Suspense fallback={<p>Fetching comments</p>}>
        <Comments />
      </Suspense>
    </article>
  );
}

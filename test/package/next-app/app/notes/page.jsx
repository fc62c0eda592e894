export default function Page() {
  return <p>Choose a note</p>;
}

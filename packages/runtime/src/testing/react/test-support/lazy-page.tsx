export default function LazyPage() {
  return <p>Settings</p>;
}

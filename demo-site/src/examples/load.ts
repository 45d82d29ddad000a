export async function load(file: string): Promise<Document> {
  const response = await fetch(`examples/${file}`);
  return new DOMParser().parseFromString(await response.text(), 'application/xml');
}

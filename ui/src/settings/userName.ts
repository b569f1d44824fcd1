/** Suggests a user name, which has to be ASCII, from a person's name. */
export function suggestUserName(displayName: string): string {
  const plain = displayName.toLowerCase().replaceAll("ß", "ss").normalize("NFD").replace(/\p{M}/gu, "");
  return (plain.match(/[a-z0-9]+/g) ?? []).join(".");
}

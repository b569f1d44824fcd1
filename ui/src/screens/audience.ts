/** Reads and writes the screens of everyone, or of one role. `role` is absent for everyone. */
import type { Definition, ItemStyle, NavigationGroup, ObjectType, RoleScreens, Screen } from "../api/generated";
import { isBlank } from "../lib/collections";
import { standardNavigation } from "../model/navigation";

type Parts = Pick<Definition, "types" | "navigation" | "role_screens">;

/** As the core writes it, so that a change that was taken back leaves no draft behind. */
function compact<T extends object>(record: T): T {
  const isEmpty = (value: unknown): boolean =>
    isBlank(value) || value === false || (value instanceof Object && Object.keys(value).length === 0);
  return Object.fromEntries(Object.entries(record).filter(([, value]) => !isEmpty(value))) as T;
}

function withOwn({ role_screens }: Parts, role: string, change: Partial<RoleScreens>): Partial<Parts> {
  const { [role]: before, ...others } = role_screens;
  const { navigation, screens = {} } = { ...before, ...change };
  const own = navigation ? { navigation, screens } : { screens };
  return { role_screens: navigation || Object.keys(screens).length > 0 ? { ...others, [role]: own } : others };
}

export function ownNavigation(parts: Parts, role?: string): NavigationGroup[] | undefined {
  return (role ? parts.role_screens[role]?.navigation : parts.navigation) ?? undefined;
}

export function navigationFor(parts: Parts, role?: string): NavigationGroup[] {
  return ownNavigation(parts, role) ?? parts.navigation ?? standardNavigation(parts.types);
}

/** Null goes back to what is inherited. */
export function withNavigation(
  parts: Parts,
  role: string | undefined,
  navigation: NavigationGroup[] | null,
): Partial<Parts> {
  return role ? withOwn(parts, role, { navigation }) : { navigation };
}

export function ownScreen(parts: Parts, role: string | undefined, type: ObjectType): Screen | undefined {
  return role ? parts.role_screens[role]?.screens[type.name] : type.screen;
}

/** Null gives a role everyone's screen again. */
export function withScreen(parts: Parts, role: string | undefined, type: string, next: Screen | null): Partial<Parts> {
  const { hidden, styles, ...always } = next ?? {};
  const screen = next && ({ ...always, ...compact({ hidden, styles }) } as Screen);
  if (!role) return { types: parts.types.map((one) => (one.name === type && screen ? { ...one, screen } : one)) };
  const { [type]: _, ...others } = parts.role_screens[role]?.screens ?? {};
  return withOwn(parts, role, { screens: screen ? { ...others, [type]: screen } : others });
}

export function withStyle(screen: Screen, name: string, change: ItemStyle): Screen {
  const style = compact({ ...screen.styles?.[name], ...change });
  return { ...screen, styles: compact({ ...screen.styles, [name]: style }) };
}

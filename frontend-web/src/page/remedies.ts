import { failureOf, type Choice, type Launch, type Question } from "../protocol/launch.ts";
import { askForText, choose } from "./dialogs.ts";

/** Shows a failure, with a button for each remedy. Gives the way that the user has chosen. */
export async function chooseRemedy(title: string, error: unknown): Promise<Choice | undefined> {
  const { message, offers } = failureOf(error);
  const [only] = offers;
  if (
    only &&
    offers.length === 1 &&
    only.choices.length > 1 &&
    only.choices.every((choice) => !("asks" in choice))
  ) {
    return choose(only.label, message, only.choices);
  }
  const offer = await choose(title, message, offers);
  return (
    offer && (offer.choices.length > 1 ? choose(offer.label, "", offer.choices) : offer.choices[0])
  );
}

/** Undefined if the user gives no answer. `pickFile` gives a path that the core can open. */
export async function withAnswer(
  launch: Launch,
  { what, form, list, prefix }: Question,
  pickFile: () => Promise<string | undefined>,
): Promise<Launch | undefined> {
  const ways = {
    file: pickFile,
    address: () => askForText("Load as raw code", "Address", "0x100"),
    value: () => askForText("Give the setting", `Write it as ${form}`, ""),
  };
  const answer = await ways[what]();
  return answer === undefined
    ? undefined
    : { ...launch, [list]: [...(launch[list] ?? []), prefix + answer] };
}

// A form that starts a job or a search. It is read afresh at each change, so that a fault is shown as it is typed.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { messageOf } from "../../shared/errors.ts";
import type { Context } from "../../shared/notation/numerals.ts";
import { Problem, Remark } from "./fields.tsx";

/** `read` makes the job's options of the form, or throws. `options` is then null, and `remarks` shows why. */
export function useForm<Form, Options>(first: Form, read: (form: Form, context: Context) => Options) {
  const form = useSignal(first);
  const set = (change: Partial<Form>): void => {
    form.value = { ...form.value, ...change };
  };
  const input = (name: keyof Form, label: string, placeholder?: string): JSX.Element => (
    <input
      aria-label={label}
      placeholder={placeholder}
      value={String(form.value[name])}
      onInput={({ currentTarget }) => set({ [name]: currentTarget.value } as Partial<Form>)}
    />
  );
  const notes: string[] = [];
  try {
    const options = read(form.value, { note: (text) => notes.push(text) });
    return { form: form.value, set, input, options, remarks: <Remark text={notes.join(" ")} /> };
  } catch (error) {
    return { form: form.value, set, input, options: null, remarks: <Problem text={messageOf(error)} /> };
  }
}

import type { ComponentChildren, JSX } from "preact";

type CheckProps = {
  checked: boolean;
  /** It stands for several things, which differ. */
  indeterminate?: boolean;
  hint?: string;
  name?: string;
  disabled?: boolean;
  onChange: (checked: boolean) => void;
  children: ComponentChildren;
};

export function Check({ hint, onChange, children, ...rest }: CheckProps): JSX.Element {
  return (
    <label class="check" title={hint}>
      <input type="checkbox" {...rest} onChange={({ currentTarget }) => onChange(currentTarget.checked)} />
      <span>{children}</span>
    </label>
  );
}

interface ChoiceProps<T> {
  label: string;
  value: T;
  options: readonly (readonly [value: T, text: string])[];
  onChange: (value: T) => void;
  /** The label is then for screen readers and the tooltip only. */
  bare?: boolean;
}

export function Choice<T>({ label, value, options, onChange, bare }: ChoiceProps<T>): JSX.Element {
  return (
    <label class="labelled" title={bare ? label : undefined}>
      {!bare && <span>{label}</span>}
      <select
        aria-label={label}
        value={options.findIndex(([option]) => option === value)}
        onChange={({ currentTarget }) => {
          const [chosen] = options[currentTarget.selectedIndex]!;
          // The list shows the choice once it has taken effect, which it may not if the user is asked first.
          currentTarget.selectedIndex = options.findIndex(([option]) => option === value);
          onChange(chosen);
        }}
      >
        {options.map(([, text], i) => (
          <option key={text} value={i}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export const Problem = ({ text }: { text: string | null }): JSX.Element | null =>
  text ? (
    <p class="problem" role="alert">
      {text}
    </p>
  ) : null;

/** How something was read, where it had two readings. */
export const Remark = ({ text }: { text: string }): JSX.Element | null =>
  text ? (
    <p class="remark" role="status">
      {text}
    </p>
  ) : null;

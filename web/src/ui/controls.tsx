import type { LucideIcon } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";

interface IconButtonProps {
  icon: LucideIcon;
  name: string;
  onClick: () => void;
  disabled?: boolean;
  /** Whether the name is written beside the icon. */
  named?: boolean;
  class?: string;
  "aria-expanded"?: boolean;
  "aria-pressed"?: boolean;
}

export function IconButton({ icon: Icon, name, named, class: extra = "", ...rest }: IconButtonProps): JSX.Element {
  return (
    <button type="button" class={`${named ? "" : "icon"} ${extra}`} aria-label={name} title={name} {...rest}>
      <Icon size={16} aria-hidden="true" />
      {named && <span>{name}</span>}
    </button>
  );
}

export interface Choice<T> {
  value: T;
  name: string;
  icon?: LucideIcon;
  hint?: string;
}

interface ChoicesProps<T> {
  name: string;
  choices: Choice<T>[];
  value: T;
  onChange: (value: T) => void;
  class?: string;
}

/** Radio buttons that look like a row of buttons: one tab stop, and arrow keys within. */
export function Choices<T extends string>({
  name,
  choices,
  value,
  onChange,
  class: extra = "segments",
}: ChoicesProps<T>): JSX.Element {
  const group = useId();
  return (
    <div class={`choices ${extra}`} role="radiogroup" aria-label={name}>
      {choices.map(({ icon: Icon, ...choice }) => (
        <label key={choice.value} title={choice.hint}>
          <input type="radio" name={group} checked={choice.value === value} onChange={() => onChange(choice.value)} />
          {Icon && <Icon size={16} aria-hidden="true" />}
          <span>{choice.name}</span>
        </label>
      ))}
    </div>
  );
}

export function Select<T extends string | number>({
  name,
  choices,
  value,
  onChange,
}: {
  name: string;
  choices: Choice<T>[];
  value: string | number;
  onChange: (value: T) => void;
}): JSX.Element {
  return (
    <label title={choices.find((choice) => choice.value === value)?.hint}>
      {name}
      <select
        aria-label={name}
        value={value}
        onChange={({ currentTarget }) => {
          const chosen = choices[currentTarget.selectedIndex];
          if (chosen) onChange(chosen.value);
        }}
      >
        {choices.map((choice) => (
          <option key={choice.value} value={choice.value} title={choice.hint}>
            {choice.name}
          </option>
        ))}
      </select>
    </label>
  );
}

interface NumberFieldProps {
  name: string;
  value: number | undefined;
  least: number;
  most: number;
  whole?: boolean;
  /** Waits for Enter or for the focus to leave, where a half-typed number would do harm. */
  patient?: boolean;
  onChange: (value: number) => void;
}

/** Passes on only numbers in range, and says what is wrong with any other. */
export function NumberField({ name, value, least, most, whole, patient, onChange }: NumberFieldProps): JSX.Element {
  const [typed, setTyped] = useState<string | null>(null);
  const isValid = (text: string): boolean =>
    text.trim() !== "" && Number(text) >= least && Number(text) <= most && (!whole || Number.isInteger(Number(text)));
  const offer = (text: string): void => {
    if (isValid(text) && Number(text) !== value) onChange(Number(text));
  };
  const invalid = typed !== null && !isValid(typed);
  const complaint = useId();
  return (
    <span class="field">
      <label>
        {name}
        <input
          type="text"
          inputMode={whole ? "numeric" : "decimal"}
          value={typed ?? String(whole || value === undefined ? (value ?? "") : Number(value.toPrecision(12)))}
          placeholder={value === undefined ? "?" : undefined}
          aria-invalid={invalid}
          aria-describedby={invalid ? complaint : undefined}
          onInput={({ currentTarget }) => {
            setTyped(currentTarget.value);
            if (!patient) offer(currentTarget.value);
          }}
          onKeyDown={({ key }) => key === "Enter" && typed !== null && offer(typed)}
          onBlur={() => {
            if (typed !== null) offer(typed);
            setTyped(null);
          }}
        />
      </label>
      {invalid && (
        <small
          id={complaint}
          class="complaint"
        >{`${whole ? "A whole number" : "A number"} from ${least <= -1e9 ? least.toExponential(0) : least} to ${most >= 1e9 ? most.toExponential(0) : most}`}</small>
      )}
    </span>
  );
}

interface ToggleProps {
  name: string;
  hint?: string;
  isOn: boolean;
  onChange: (isOn: boolean) => void;
}

export function Toggle({ name, hint, isOn, onChange }: ToggleProps): JSX.Element {
  return (
    <label title={hint}>
      <input type="checkbox" checked={isOn} onChange={() => onChange(!isOn)} />
      {name}
    </label>
  );
}

export function Dialog({
  title,
  onClose,
  children,
  wide,
}: {
  title: string;
  onClose: () => void;
  children: ComponentChildren;
  wide?: boolean;
}): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    return () => element?.close();
  }, []);
  return (
    <dialog ref={dialog} class={wide ? "wide" : undefined} aria-label={title} onClose={onClose}>
      <header>
        <h2>{title}</h2>
        <button type="button" onClick={onClose}>
          Close
        </button>
      </header>
      {children}
    </dialog>
  );
}

export function Swatch({ color }: { color: string | undefined }): JSX.Element {
  return <span class="swatch" style={{ background: color }} />;
}

import type { ReactNode } from 'react';

interface SelectProps<Option> {
  label: string;
  options: readonly Option[];
  nameOf(option: Option): string;
  value: Option;
  onChange(option: Option): void;
}

export function Select<Option extends string>(props: SelectProps<Option>): ReactNode {
  return (
    <select
      className="app-select"
      aria-label={props.label}
      value={props.value}
      onChange={(event) => props.onChange(event.target.value as Option)}
    >
      {props.options.map((option) => (
        <option key={option} value={option}>
          {props.nameOf(option)}
        </option>
      ))}
    </select>
  );
}

import type { ComponentProps, ReactNode } from "react";

const VARIANTS = {
  primary: "border-transparent bg-accent text-on-accent hover:opacity-90",
  secondary: "border-edge bg-surface text-ink hover:bg-sunken",
  danger: "border-edge bg-surface text-bad hover:bg-bad-soft",
  quiet: "border-transparent text-accent hover:bg-sunken",
};

const SIZES = {
  small: "min-h-8 px-2.5 text-sm",
  medium: "min-h-10 px-4 text-sm",
  large: "min-h-12 px-6 text-base",
};

export interface ButtonLook {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
}

/** For links that should look like buttons. */
export function buttonClass({ variant = "secondary", size = "medium" }: ButtonLook = {}): string {
  return `inline-flex cursor-pointer items-center justify-center gap-2 rounded-lg border font-medium disabled:cursor-not-allowed disabled:opacity-50 aria-disabled:opacity-50 ${VARIANTS[variant]} ${SIZES[size]}`;
}

export function Button({ variant, size, className = "", ...props }: ButtonLook & ComponentProps<"button">): ReactNode {
  return <button type="button" className={`${buttonClass({ variant, size })} ${className}`} {...props} />;
}

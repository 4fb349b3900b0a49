import { type CSSVariablesResolver, createTheme } from "@mantine/core";

export const FONT = 'system-ui, "Segoe UI", Roboto, "Liberation Sans", Arial, sans-serif';

/** The colours of charts. They differ in lightness too, so they survive colour blindness and a grey printer. */
export const INK = { accent: "#14628c", pale: "#b9d7e8", dark: "#1c2630", muted: "#55616c", contrast: "#c2500a" };

export const theme = createTheme({
  fontFamily: FONT,
  primaryColor: "water",
  primaryShade: 7,
  defaultRadius: "sm",
  colors: {
    water: [
      "#eef6fa",
      "#dcebf3",
      INK.pale,
      "#90bfd9",
      "#68a7ca",
      "#458fb9",
      "#2777a4",
      INK.accent,
      "#0e4f72",
      "#093c58",
    ],
  },
  headings: {
    fontWeight: "600",
    sizes: { h1: { fontSize: "1.5rem" }, h2: { fontSize: "1.1rem" }, h3: { fontSize: "0.95rem" } },
  },
  components: { InputWrapper: { defaultProps: { inputWrapperOrder: ["label", "input", "error", "description"] } } },
});

/** Mantine's own grey and red are too pale to read at 4.5 : 1. */
export const contrast: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    "--mantine-color-dimmed": INK.muted,
    "--mantine-color-placeholder": "#6b7680",
    "--mantine-color-error": "#b42318",
  },
  dark: {},
});

export { NoticePage as default } from "./notice-page.tsx";

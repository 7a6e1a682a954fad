import { Dependencies } from "./dependencies.gen.js";

const list = Dependencies.global.userListViewModel();
const detail = Dependencies.global.userDetailViewModel("2");

console.log("list:", list.names.join(", "));
console.log("detail:", detail.title);
console.log("one repository for both:", list.repository === detail.repository);

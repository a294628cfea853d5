import { withInstall, type Installable } from '@mortise/utils'
import Aside from './Aside.vue'
import Container from './Container.vue'
import Footer from './Footer.vue'
import Header from './Header.vue'
import Main from './Main.vue'

export const MtContainer: Installable<typeof Container> = /* @__PURE__ */ withInstall(
  Container,
  Header,
  Aside,
  Main,
  Footer,
)
export const MtHeader: Installable<typeof Header> = /* @__PURE__ */ withInstall(Header)
export const MtAside: Installable<typeof Aside> = /* @__PURE__ */ withInstall(Aside)
export const MtMain: Installable<typeof Main> = /* @__PURE__ */ withInstall(Main)
export const MtFooter: Installable<typeof Footer> = /* @__PURE__ */ withInstall(Footer)
export default MtContainer

export type { AsideProps, ContainerProps, FooterProps, HeaderProps } from './types'

<?xml version="1.0" encoding="utf-8"?>
<CmsSite version="6.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="CmsSite.xsd">
  <PageTemplates>
    <PageTemplate axid="article" description="Article">
      <File>article.liquid</File>
      <File channel="print">article.print.liquid</File>
      <Placeholders>
        <Placeholder axid="main" type="ContentPlaceholder"/>
      </Placeholders>
    </PageTemplate>
    <PageTemplate axid="newsletter" description="Newsletter">
      <File>newsletter.liquid</File>
      <PageType>2</PageType>
      <Placeholders>
        <Placeholder axid="main" type="ContentPlaceholder"/>
      </Placeholders>
    </PageTemplate>
  </PageTemplates>

  <PlaceholderDefinitions>
    <PlaceholderDefinition axid="main" description="Body"/>
  </PlaceholderDefinitions>

  <MasterPages>
    <MasterPage axid="standard" description="Standard">
      <File>masters/standard.liquid</File>
    </MasterPage>
    <MasterPage axid="landing" description="Landing page, with no menus">
      <File>masters/landing.liquid</File>
    </MasterPage>
  </MasterPages>

  <!-- The master pages have the slots "head", "banner" and "footer". -->
  <SlotContents>
    <SlotContent slot="footer" sequence="100">
      <File>slots/footer.liquid</File>
    </SlotContent>
  </SlotContents>

  <AlternateStylesheets>
    <Stylesheet axid="clay" description="Clay">
      <File>assets/themes/clay.css</File>
    </Stylesheet>
  </AlternateStylesheets>

  <Channels>
    <Channel axid="print" description="Print"/>
  </Channels>
</CmsSite>

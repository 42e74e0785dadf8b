<?xml version="1.0" encoding="utf-8"?>
<CmsSite version="6.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="CmsSite.xsd">
  <PageTemplates>
    <PageTemplate axid="article" description="Article">
      <File>article.liquid</File>
      <File channel="print">article.print.liquid</File>
      <Placeholders>
        <Placeholder axid="picture" type="ContentPlaceholder"/>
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
    <PlaceholderDefinition axid="picture" description="Lead picture" imageFormat="wide">
      <ContentRules>
        <Allow atMost="1">AxImage</Allow>
      </ContentRules>
    </PlaceholderDefinition>
    <PlaceholderDefinition axid="main" description="Body" imageFormat="column">
      <ElementTemplates>
        <ElementTemplate axid="columns"/>
        <ElementTemplate axid="box"/>
        <ElementTemplate axid="latest-pages" atMost="1"/>
        <ElementTemplate axid="related-pages" atMost="1"/>
        <ElementTemplate axid="top-reviews" atMost="1"/>
      </ElementTemplates>
    </PlaceholderDefinition>
    <PlaceholderDefinition axid="first" description="First column" imageFormat="column"/>
    <PlaceholderDefinition axid="second" description="Second column" imageFormat="column"/>
    <PlaceholderDefinition axid="boxed" description="In the box">
      <ContentRules>
        <Allow exactly="1">AxLabel</Allow>
      </ContentRules>
    </PlaceholderDefinition>
  </PlaceholderDefinitions>

  <ElementTemplateDefinitions>
    <ElementTemplateDefinition axid="columns" description="Two columns">
      <File>elements/columns.liquid</File>
      <Placeholders>
        <Placeholder axid="first"/>
        <Placeholder axid="second"/>
      </Placeholders>
    </ElementTemplateDefinition>
    <ElementTemplateDefinition axid="box" description="Box">
      <File>elements/box.liquid</File>
      <Placeholders>
        <Placeholder axid="boxed"/>
      </Placeholders>
    </ElementTemplateDefinition>
    <ElementTemplateDefinition axid="latest-pages" description="Latest pages">
      <Behaviour>Static, Dynamic</Behaviour>
      <DataSource name="latest-pages" limit="3"/>
      <File>elements/latest.liquid</File>
    </ElementTemplateDefinition>
    <ElementTemplateDefinition axid="related-pages" description="Related pages">
      <Behaviour>Static, Dynamic</Behaviour>
      <DataSource name="related-pages" limit="3"/>
      <File>elements/related.liquid</File>
    </ElementTemplateDefinition>
    <ElementTemplateDefinition axid="top-reviews" description="Top reviews">
      <Behaviour>Static, Dynamic</Behaviour>
      <DataSource name="top-reviews" limit="3"/>
      <File>elements/reviews.liquid</File>
    </ElementTemplateDefinition>
  </ElementTemplateDefinitions>

  <HtmlRules>
    <HtmlRule axid="default" tags="h2,h3,h4,h5,h6,ul,ol,li,blockquote,pre,hr,table,tr,th,td,strong,em,u,s,code,sub,sup,br">
      <Tag name="p" styles="paragraph"/>
      <Tag name="span" styles="words"/>
      <Tag name="a" attributes="href, title">
        <Attribute name="target" values="_blank"/>
      </Tag>
      <Tag name="img" attributes="src, alt, title"/>
    </HtmlRule>
    <StyleDefinition axid="paragraph" values="note">
      <Value value="summary" property="metaDescription"/>
    </StyleDefinition>
    <StyleDefinition axid="words" values="highlight"/>
  </HtmlRules>

  <ImageFormats>
    <ImageFormat axid="wide" formats="JPG,WEBP,PNG">
      <Width size="1400"/>
      <Height size="600"/>
    </ImageFormat>
    <ImageFormat axid="column">
      <Width maxSize="1400"/>
    </ImageFormat>
  </ImageFormats>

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

<?xml version="1.0" encoding="utf-8"?>
<CmsSite version="6.0">
  <PageTemplates>
    <PageTemplate axid="article" description="Article">
      <File>article.liquid</File>
      <Placeholders>
        <Placeholder axid="main" type="ContentPlaceholder"/>
      </Placeholders>
    </PageTemplate>
  </PageTemplates>
  <PlaceholderDefinitions>
    <PlaceholderDefinition axid="main" description="Body"/>
  </PlaceholderDefinitions>
</CmsSite>

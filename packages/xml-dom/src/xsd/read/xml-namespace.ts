import { XML_URI } from '../../syntax/names.js';
import { XSD_URI } from '../components/names.js';

/** The attributes of the `xml:` namespace, for a schema that uses them and brings no file of its own. */
export const XML_NAMESPACE_SCHEMA = `
<schema xmlns="${XSD_URI}" targetNamespace="${XML_URI}">
  <attribute name="lang"><simpleType><union memberTypes="language">
    <simpleType><restriction base="string"><enumeration value=""/></restriction></simpleType>
  </union></simpleType></attribute>
  <attribute name="space"><simpleType><restriction base="NCName">
    <enumeration value="default"/><enumeration value="preserve"/>
  </restriction></simpleType></attribute>
  <attribute name="base" type="anyURI"/>
  <attribute name="id" type="ID"/>
  <attributeGroup name="specialAttrs">
    <attribute ref="xml:base"/><attribute ref="xml:lang"/><attribute ref="xml:space"/><attribute ref="xml:id"/>
  </attributeGroup>
</schema>`;
